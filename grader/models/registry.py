"""Every model, under the name that specs give it."""

from grader.models import chains, cuckoo, filters, probing, robin_hood
from grader.models.base import Model

MODELS: dict[str, type[Model]] = {
    "chaining": chains.Chaining,
    "linear": probing.Linear,
    "quadratic": probing.Quadratic,
    "double": probing.Double,
    "shift": probing.Shifting,
    "growing": probing.Growing,
    "resizing": chains.Resizing,
    "bloom": filters.Bloom,
    "counting": filters.Counting,
    "robin_hood": robin_hood.RobinHood,
    "cuckoo": cuckoo.Cuckoo,
}
MISTAKE_IDS = {name for model in MODELS.values() for name in (*model.mistakes, *model.dodges)}
