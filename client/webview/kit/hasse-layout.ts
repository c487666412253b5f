const LAYER_HEIGHT = 68;
const MARGIN = 32;

interface CubeLayout {
  readonly width: number;
  readonly height: number;
  /** By serial number. */
  readonly places: readonly { x: number; y: number; bits: string }[];
  /** Each point with each one that covers it. */
  readonly edges: readonly (readonly [lower: number, upper: number])[];
}

/** One layer for each weight, centred, with serial numbers rising from left to right. */
export function layOutCube(arity: number): CubeLayout {
  const serials = Array.from({ length: 2 ** arity }, (_, serial) => serial);
  const bitsOf = (serial: number): string => (serial + 2 ** arity).toString(2).slice(1);
  const weightOf = (serial: number): number => bitsOf(serial).replaceAll('0', '').length;
  const layerOf = (weight: number): number[] => serials.filter((serial) => weightOf(serial) === weight);

  const spacing = arity <= 3 ? 84 : arity === 4 ? 64 : 44;
  const width = spacing * layerOf(arity >> 1).length;
  const places = serials.map((serial) => {
    const layer = layerOf(weightOf(serial));
    return {
      x: width / 2 + spacing * (layer.indexOf(serial) - (layer.length - 1) / 2),
      y: MARGIN + LAYER_HEIGHT * (arity - weightOf(serial)),
      bits: bitsOf(serial),
    };
  });
  const edges = serials.flatMap((lower) =>
    Array.from({ length: arity }, (_, bit) => [lower, lower | (1 << bit)] as const).filter(
      ([, upper]) => upper !== lower,
    ),
  );
  return { width, height: 2 * MARGIN + LAYER_HEIGHT * arity, places, edges };
}
