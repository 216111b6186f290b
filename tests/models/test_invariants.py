"""The models decide every grade, so they are held to a dict and to their own invariants."""

from hypothesis import given, settings
from hypothesis import strategies as st

from grader.models.base import Raises
from grader.models.interface import Interface
from grader.models.objects import Objects
from grader.models.probing import Probing
from grader.models.registry import MODELS
from grader.models.scenario import Scenario, Step

changes = st.lists(
    st.tuples(st.sampled_from(["insert", "insert", "remove"]), st.integers(0, 15)), max_size=40
)


@settings(max_examples=300)
@given(
    st.sampled_from([name for name, model in MODELS.items() if model.stores_values]),
    st.sampled_from([2, 3, 5, 7]),
    st.lists(st.integers(-20, 20), min_size=17, max_size=17),
    changes,
)
def test_every_key_is_held_once_and_can_be_reached(kind, capacity, codes, steps):
    new = "T(capacity, hash_fns, max_load)"
    interface = Interface(model=kind, new=new, insert="t.put(key, value)", find="t.get(key)")
    objects = Objects(
        interface, Scenario([capacity], {key: codes[key : key + 2] for key in range(16)}, [], 2)
    )
    objects.apply(Step(0, "new"))
    model, plain = objects.models[0], {}
    for value, (operation, key) in enumerate(steps):
        answer = objects.apply(Step(0, operation, key, value))
        if isinstance(answer, Raises):
            assert key not in plain
            assert len(plain) == capacity or kind in ("quadratic", "cuckoo")
        elif operation == "insert":
            plain[key] = value
        else:
            assert answer == plain.pop(key, None)
        view = model.view()
        pairs = [tuple(pair) for cell in view for pair in model.shape.pairs(cell)]
        assert sorted(pairs) == sorted(plain.items())
        assert model.accepts(view)
        if isinstance(model, Probing):
            assert all(model.slot_of[key] in model.walk(key) for key in plain)
        if kind == "cuckoo":
            assert all(model.shape.places(view, key)[0] in model.slots_of(key) for key in plain)
        if kind == "robin_hood":
            for slot, key in model.keys.items():
                before = (slot - 1) % capacity
                most = model.distance(model.keys[before], before) + 1 if before in model.keys else 0
                assert model.distance(key, slot) <= most
