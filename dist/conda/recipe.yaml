package:
  name: burrow
  version: "0.3.0"

source:
  path: ../..

build:
  noarch: generic
  script: bash install "$PREFIX"

requirements:
  build:
    - maven
    - openjdk 25.*
  run:
    - openjdk >=25

tests:
  - script:
      - burrow --version
      - burrow index "$PREFIX/share/burrow/test-data/ref.fa.gz" -p ref
      - burrow align ref "$PREFIX/share/burrow/test-data/reads_1.fq.gz" --sort -o out.bam

about:
  summary: A read aligner and genome index for the JVM
  license: MIT
  license_file: LICENSE
