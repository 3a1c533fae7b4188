name: tearoom
title: Tea room handbook
version: ~
nav:
  - modules/ROOT/nav.adoc
asciidoc:
  attributes:
    house: The Slow Leaf
    experimental: ""
