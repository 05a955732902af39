"""A link-level simulator of rate splitting in the massive MIMO downlink.

A scenario or study is a path or a dict, and a result can be indexed like its JSON file:

    result = splitlink.run({"drop": {"users": 4}}, precoder=lambda estimates, context: estimates)
    result["sum"]["delivered_se"]
"""

from ._commands import bounds, export, run, sweep, validate
from ._contexts import ChannelContext, Context, JointContext, PowerProblem
from ._drop import Drop
from ._errors import InvalidInput, SplitlinkWarning
from ._jvm import EXAMPLES
from ._results import Result, Rows, StudyVerdict, SweepResult
from ._rules import joint

__all__ = [
    "EXAMPLES",
    "ChannelContext",
    "Context",
    "Drop",
    "InvalidInput",
    "JointContext",
    "PowerProblem",
    "Result",
    "Rows",
    "SplitlinkWarning",
    "StudyVerdict",
    "SweepResult",
    "bounds",
    "export",
    "joint",
    "run",
    "sweep",
    "validate",
]
