# What __init__.py imports on demand, spelt out for editors and type checkers.
from bridgelab.core import InputError as InputError
from bridgelab.design import check_bridge as check_bridge
from bridgelab.files import example_bridge as example_bridge
from bridgelab.files import read_bridge as read_bridge
from bridgelab.files import read_section as read_section
from bridgelab.files import report_html as report_html
from bridgelab.motions import constant_ductility_spectrum as constant_ductility_spectrum
from bridgelab.motions import elastic_spectrum as elastic_spectrum
from bridgelab.motions import load_record as load_record
from bridgelab.motions import read_record as read_record
from bridgelab.sections import interaction_diagram as interaction_diagram
from bridgelab.sections import moment_curvature as moment_curvature

__version__: str
