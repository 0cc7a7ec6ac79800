title: BridgeLab
author: the BridgeLab developers
copyright: "2026"
exclude_patterns: [".*", "**/.*", _build, benchmarks, bridgelab, examples, tests, tools, build, dist, node_modules, README.md]

execute:
  execute_notebooks: cache
  timeout: 600
  stderr_output: error

bibtex_bibfiles: [book/references.bib]

html:
  favicon: book/favicon.svg
  extra_footer: >-
    <p>Text under CC BY 4.0, code under the MIT licence. This book teaches superseded editions,
    and is no substitute for the governing code.</p>

sphinx:
  extra_extensions:
    - sphinx-mathjax-offline
    - bridgelab.site.extension
  config:
    language: en
    html_static_path: [book/styles]
    html_css_files: [book.css]
    myst_heading_anchors: 3
    nb_render_markdown_format: myst
    nb_execution_show_tb: true
    nb_code_prompt_show: Show the imports
    nb_code_prompt_hide: Hide the imports
    html_context: {default_mode: auto}
    html_theme_options:
      home_page_in_toc: true
      use_fullscreen_button: false
      navbar_persistent: []  # or a second bar appears, and takes over the phone's menu button
      pygments_light_style: a11y-high-contrast-light
      pygments_dark_style: a11y-high-contrast-dark
