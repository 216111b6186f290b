"""The models decide every grade, so they are held to a dict and to their own invariants."""

from hypothesis import given
from hypothesis import strategies as st

from grader.models.base import Raises
from grader.models.objects import Objects
from grader.models.scenario import Scenario, Step
from grader.spec.interface import Interface

changes = st.lists(
    st.tuples(st.sampled_from(["insert", "insert", "remove"]), st.integers(0, 15)), max_size=40
)


@given(
    st.sampled_from(["chaining", "resizing", "linear", "quadratic", "double", "shift", "growing"]),
    st.sampled_from([2, 3, 5, 7]),
    st.lists(st.integers(-20, 20), min_size=17, max_size=17),
    changes,
)
def test_every_key_is_held_once_and_can_be_reached(kind, capacity, codes, steps):
    interface = Interface(
        model=kind, new="T(capacity, hash_fn)", insert="t.put(key, value)", find="t.get(key)"
    )
    objects = Objects(
        interface, Scenario([capacity], {key: codes[key : key + 2] for key in range(16)}, [], 2)
    )
    objects.apply(Step(0, "new"))
    model, plain = objects.models[0], {}
    for value, (operation, key) in enumerate(steps):
        answer = objects.apply(Step(0, operation, key, value))
        if isinstance(answer, Raises):
            assert key not in plain
            assert len(plain) == capacity or kind == "quadratic"
        elif operation == "insert":
            plain[key] = value
        else:
            assert answer == plain.pop(key, None)
        layout = model.layout()
        chains = layout if model.shape == "chains" else [[x] for x in layout if isinstance(x, list)]
        assert sorted(tuple(pair) for chain in chains for pair in chain) == sorted(plain.items())
        assert model.accepts(layout)
        if model.shape == "slots":
            assert all(model.slot_of[key] in model.walk(key) for key in plain)
