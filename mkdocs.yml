# Zensical builds the manual, and reads its settings from this file.
site_name: denbun
site_description: Read the disaster telegrams of the Japan Meteorological Agency in Python
site_dir: build/site
use_directory_urls: false
strict: true
theme:
  font: false
  features: [navigation.sections, content.code.copy]
markdown_extensions: [tables, pymdownx.highlight, pymdownx.superfences, toc: {permalink: true, toc_depth: 3}]
plugins:
  - search: {lang: [en]}
  - mkdocstrings:
      handlers:
        python:
          paths: [overlays, generated]
          options:
            preload_modules: [denbun_runtime, denbun_models]
            extensions: [tools/lazy_names.py]
            docstring_style: null
            filters: ["!^_"]
            heading_level: 2
            inherited_members: true
            merge_init_into_class: true
            separate_signature: true
            show_root_heading: true
            show_signature_annotations: true
            show_source: false
nav:
  - index.md
  - Start:
      - tutorial.md
      - tutorial.ja.md
      - recipes.md
      - glossary.md
  - Topics:
      - telegrams.md
      - weather.md
      - tracking.md
      - places.md
      - places.ja.md
      - sentences.md
      - maps.md
      - feed.md
      - serve.md
      - serve.ja.md
      - drills.md
      - exports.md
      - columns.md
      - archives.md
      - input.md
      - cli.md
      - models.md
      - interop.md
      - codes.md
      - rules.md
      - versions.md
  - reference.md
  - Development:
      - architecture.md
      - updating-schemas.md
      - performance.md
