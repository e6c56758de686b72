import gc
import weakref

from easplan.util.memoize import MAX_OWNERS, memoize


class Owner:
    def __init__(self, value=0):
        self.value = value
        self.calls = 0


@memoize
def plus(owner, number=0):
    owner.calls += 1
    return owner, owner.value + number


def test_an_answer_is_worked_out_once_for_each_owner_and_argument():
    one, ten = Owner(1), Owner(10)
    assert [plus(owner, number)[1] for owner in (one, ten, one) for number in (1, 2)] == [2, 3, 11, 12, 2, 3]
    assert (one.calls, ten.calls) == (2, 2)


def test_a_new_owner_never_gets_the_answer_of_one_that_is_gone():
    value_of = memoize(lambda owner: owner.value)
    assert [value_of(Owner(value)) for value in range(100)] == list(range(100))


def test_an_owner_in_use_keeps_its_answers_and_an_idle_one_is_freed():
    busy, idle = Owner(), weakref.ref(plus(Owner())[0])
    for _ in range(2 * MAX_OWNERS):
        plus(busy)
        plus(Owner())
    gc.collect()
    assert (busy.calls, idle()) == (1, None)
