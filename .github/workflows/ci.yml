name: CI
on: [push, pull_request]
permissions: {contents: read}
jobs:
  containers:
    runs-on: ubuntu-24.04
    timeout-minutes: 90
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with: {distribution: temurin, java-version: "17", cache: maven}
      - uses: actions/setup-node@v4
        with: {node-version: "20"}
      - name: Every test, with the stores in containers
        run: ./mvnw --batch-mode --no-transfer-progress -Dalm.stores=containers verify
  images:
    runs-on: ubuntu-24.04
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with: {distribution: temurin, java-version: "17", cache: maven}
      - name: Build the images and start them
        run: deploy/secrets && docker compose up --build --detach --wait
      - name: Run the reference study on them
        run: ALM_TOKEN=$(sed -n 's/^ACCESS_TOKEN=//p' .env) ./alm run examples/quebec-final-salary/study.yaml --server http://127.0.0.1:8080
