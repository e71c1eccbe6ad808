appId: app.touchdown.desk
directories:
  output: release
  buildResources: resources
icon: resources/icon.png
files:
  - out/{main,preload,renderer}/**
  - resources/**
  - LICENSE
  - '!node_modules/{commander,zod,node-addon-api}/**'
  - '!node_modules/{pdfkit/js,fontkit/dist}/**'
  - '!node_modules/better-sqlite3/{deps,src}/**'
  - '!node_modules/better-sqlite3/prebuilds/!(${platform}-${arch}).node'
  - '!node_modules/dejavu-fonts-ttf/ttf/!(DejaVuSansCondensed|DejaVuSansCondensed-Bold).ttf'
  - '!**/*.map'
# better-sqlite3 ships Node-API binaries, which Electron loads as they are.
npmRebuild: false
asarUnpack:
  - '**/*.node'
electronFuses:
  runAsNode: false
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  enableEmbeddedAsarIntegrityValidation: true
  onlyLoadAppFromAsar: true
  grantFileProtocolExtraPrivileges: false
  # Flipping a fuse breaks the signature without which Apple silicon will not start an app.
  resetAdHocDarwinSignature: true
fileAssociations:
  - ext: touchdown
    name: Touchdown scenario
    mimeType: application/x-touchdown-scenario
    role: Editor
linux:
  target: [AppImage]
  category: Office
  # The command line is called touchdown.
  executableName: touchdown-desk
appImage:
  # Or its desktop entry says --no-sandbox.
  executableArgs: []
win:
  target: [nsis]
nsis:
  # Windows registers file associations only for an install for all users.
  perMachine: true
mac:
  target: [dmg]
  category: public.app-category.productivity
