name: Test and build

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  test-and-build:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with:
          # The oldest that we support, with its own npm 10. The npm scripts run on the Node 24 that npm installs.
          node-version: 20
          cache: npm
      - run: npm ci
        env:
          # Installing must need no Python, though these machines have one.
          NODE_GYP_FORCE_PYTHON: /no/python
      - name: Allow Chromium's sandbox and the small test disk, and let no test be skipped
        if: runner.os == 'Linux'
        run: |
          sudo sysctl kernel.apparmor_restrict_unprivileged_userns=0
          echo TOUCHDOWN_NO_SKIPS=1 >> "$GITHUB_ENV"
      - run: npm run lint
      - run: npm run typecheck
      - run: npm test
      - run: npm run test:install
      - if: runner.os == 'Linux'
        run: |
          xvfb-run -a npm run test:package
          xvfb-run -a npm run test:kill -- 10
      - run: npm run package
        env:
          CSC_IDENTITY_AUTO_DISCOVERY: false
      - uses: actions/upload-artifact@v4
        with:
          name: touchdown-${{ runner.os }}
          path: |
            release/*.AppImage
            release/*.exe
            release/*.dmg
