# The hooks run the pinned tools in .venv, as CI does. Install them with `dev.py hooks`.
repos:
  - repo: local
    hooks:
      - id: ruff
        name: ruff check
        entry: packaging/dev.py lint ruff
        language: script
        types_or: [python, toml]
        pass_filenames: false
      - id: format
        name: ruff format
        entry: packaging/dev.py lint format
        language: script
        types_or: [python, toml]
        pass_filenames: false
      - id: mypy
        name: mypy
        entry: packaging/dev.py lint mypy
        language: script
        types_or: [python, toml]
        pass_filenames: false
      - id: imports
        name: import-linter
        entry: packaging/dev.py lint imports
        language: script
        types_or: [python, toml]
        pass_filenames: false
