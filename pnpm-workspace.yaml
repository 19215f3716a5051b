packages:
  - packages/*
  - examples/*
  - test/packaging
onlyBuiltDependencies:
  - esbuild
ignoredBuiltDependencies:
  - msgpackr-extract
