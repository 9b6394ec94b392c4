# Zensical builds the manual, and reads its settings from this file.
site_name: denbun
site_description: Python bindings for the disaster telegrams of the Japan Meteorological Agency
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
  - Start:
      - index.md
      - tutorial.md
      - recipes.md
  - The bindings:
      - models.md
      - plum.md
      - versions.md
      - codes.md
      - input.md
      - Regenerating: updating-schemas.md
  - What telegrams mean:
      - telegrams.md
      - weather.md
      - glossary.md
  - Alerts for a town:
      - places.md
      - tracking.md
      - sentences.md
      - maps.md
      - feed.md
      - notifier.md
      - serve.md
      - drills.md
  - Archives:
      - exports.md
  - Reference:
      - Overview: reference.md
      - cli.md
      - api.md
      - classes/jmx.md
      - classes/ib.md
      - classes/eb.md
      - classes/seis.md
      - classes/volc.md
      - classes/mete.md
      - columns.md
      - rules.md
      - advice.md
  - The project:
      - Changelog: changelog.md
      - performance.md
      - architecture.md
  - 日本語:
      - tutorial.ja.md
      - models.ja.md
      - plum.ja.md
      - versions.ja.md
      - codes.ja.md
      - places.ja.md
      - notifier.ja.md
      - serve.ja.md
