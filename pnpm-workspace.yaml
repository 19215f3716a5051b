packages:
  - packages/*
  - examples/*
  - test/faults
  - test/packaging
onlyBuiltDependencies:
  - esbuild
ignoredBuiltDependencies:
  - msgpackr-extract
