"""Run by each of nbval's kernels. It compares no pictures, and the build must draw them all."""

from IPython import get_ipython

get_ipython().display_formatter.formatters["text/html"].enabled = False
