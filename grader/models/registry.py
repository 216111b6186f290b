"""Every model, under the name that specs give it."""

from grader.models import chains, cuckoo, filters, probing, robin_hood, sized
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
    "sized": sized.Sized,
    "robin_hood": robin_hood.RobinHood,
    "cuckoo": cuckoo.Cuckoo,
}
MISTAKE_IDS = {name for x in MODELS.values() for name in (*x.mistakes, *x.dodges, *x.rate_mistakes)}
