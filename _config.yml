title: The Financial Sequence
author: The Financial Sequence authors
copyright: "2026"
only_build_toc_files: true
exclude_patterns: [".*", docs, src, tests, benchmarks, homework, es, README.md]

execute:
  execute_notebooks: force
  raise_on_error: true
  show_tb: true
  stderr_output: error
  timeout: 300

parse:
  myst_enable_extensions: [deflist, dollarmath]

html:
  favicon: book/static/mark.svg

sphinx:
  extra_extensions: [finseq_book.site, sphinx.ext.autodoc]
  recursive_update: true
  config:
    language: en
    finseq_parallel: true
    finseq_strict_cells: true
    finseq_banks: [finseq_course.fm, finseq_course.spain, finseq_course.theory]
    finseq_courses:
      - finseq_course/courses/spain.json
      - finseq_course/courses/latin-america.json
      - finseq_course/courses/fm.json
      - finseq_course/courses/papers.json
    default_role: code
    autodoc_typehints: none
    autodoc_member_order: bysource
    toc_object_entries_show_parents: hide
    html_static_path: [book/static]
    html_css_files: [book.css]
    nb_merge_streams: true
    nb_code_prompt_show: Show the code
    nb_code_prompt_hide: Hide the code
    html_theme_options:
      use_fullscreen_button: false
      pygments_light_style: a11y-high-contrast-light
      pygments_dark_style: a11y-high-contrast-dark
