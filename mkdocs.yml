# Zensical builds the manual, and reads its settings from this file.
site_name: denbun
site_description: Read the disaster telegrams of the Japan Meteorological Agency in Python
site_dir: build/site
use_directory_urls: false
strict: true
theme:
  font: false
  features: [navigation.sections, content.code.copy]
extra_css: [manual.css]
markdown_extensions:
  - tables
  - pymdownx.highlight: {pygments_lang_class: true}
  - pymdownx.superfences
  - pymdownx.snippets: {check_paths: true}
  - toc: {permalink: true, toc_depth: 3}
plugins:
  # Japanese has no spaces, so each of its characters counts as a word.
  - search: {lang: [en], separator: '[\s\-_,:!=\[\]()"`/.]+|(?<=[\u3000-\u9fff])|(?=[\u3000-\u9fff])'}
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
      - notifier.md
      - serve.md
      - recipes.md
      - glossary.md
  - 日本語:
      - tutorial.ja.md
      - notifier.ja.md
      - serve.ja.md
      - places.ja.md
      - codes.ja.md
      - models.ja.md
  - Tell a town:
      - places.md
      - tracking.md
      - sentences.md
      - maps.md
      - feed.md
      - drills.md
  - Read telegrams:
      - telegrams.md
      - weather.md
      - input.md
      - models.md
      - interop.md
  - Analyse an archive:
      - exports.md
      - columns.md
      - archives.md
  - Look up:
      - cli.md
      - reference.md
      - classes/jmx.md
      - classes/ib.md
      - classes/eb.md
      - classes/seis.md
      - classes/volc.md
      - classes/mete.md
      - codes.md
      - rules.md
      - versions.md
      - Changelog: changelog.md
  - Development:
      - architecture.md
      - updating-schemas.md
      - performance.md
