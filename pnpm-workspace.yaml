packages:
  - packages/*
  - examples/*
  - test/faults
  - test/follow
  - test/jest
  - test/libraries
  - test/packaging
onlyBuiltDependencies:
  - esbuild
ignoredBuiltDependencies:
  - "@parcel/watcher"
  - "@prisma/engines"
  - msgpackr-extract
  - prisma
