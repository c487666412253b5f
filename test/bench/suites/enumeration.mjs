// The peer `gen` is the paper's Gen in C, and `dedekind` is Jäkel's program.
const LISTING = ['gen', '6'];

export default async function (bench) {
  await bench.compare('mbf gen 6', {
    command: bench.mbf('gen', 6),
    peers: [LISTING],
    maxRatio: 4,
    maxMegabytes: 200,
  });
}
