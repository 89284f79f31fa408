motif:
  image: node:24
  timeout: 15 minutes
  script:
    - npm install --ignore-scripts
    - npm test -- --all --out feedback --junit feedback/junit.xml
  artifacts:
    when: always
    expose_as: feedback
    paths:
      - feedback/index.html
    reports:
      junit: feedback/junit.xml
