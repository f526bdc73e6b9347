# From the repository's root: conda env create -f environment.yml
# A test keeps this list true to pyproject.toml.
name: rcteach
channels:
  - conda-forge
dependencies:
  - python>=3.11
  - anywidget>=0.9,<0.12
  - babel>=2.14
  - ipykernel>=6.29
  - ipywidgets>=8.1,<9
  - jupyterlab>=4.2
  - latex2mathml>=3.77
  - numpy>=2.0
  - openpyxl>=3.1
  - pint>=0.24.4
  - platformdirs>=3.0
  - plotly>=6.0
  - psutil>=5.9
  - segno>=1.6
  - voila>=0.5.8,<0.6
  - pip
  - pip:
      - -e .
