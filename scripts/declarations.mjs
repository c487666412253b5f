export const libraryDeclarations = () => 'export {};\n';
