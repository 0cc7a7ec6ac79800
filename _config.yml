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

sphinx:
  extra_extensions:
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
    html_sidebars:
      "**": [navbar-logo.html, search-button-field.html, bl-offline.html, sbt-sidebar-nav.html]
    html_theme_options:
      primary_sidebar_end: []
      footer_content_items: [author.html, copyright.html, bl-footer.html]
      home_page_in_toc: true
      use_fullscreen_button: false
      navbar_persistent: []  # or a second bar appears, and takes over the phone's menu button
      pygments_light_style: a11y-high-contrast-light
      pygments_dark_style: a11y-high-contrast-dark
