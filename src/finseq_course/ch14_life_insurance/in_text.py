"""The questions in the text of chapter 14: its twins, predictions and checks."""

from __future__ import annotations

from finseq import LifePolicy, LifeTable
from finseq_book import (
    Blank,
    MultipleChoice,
    Part,
    Parts,
    Working,
    exercise,
    money,
    number,
    percent,
)
from finseq_book._exercise.draws import Draw
from finseq_course.ch14_life_insurance._shared import (
    dies_later,
    expected_claims,
    given_chances,
    life_annuity,
    listed,
    lives_a_year,
    lives_two_years,
    reserve_after,
    single_premium,
    three_years,
    yearly_premium,
)


@exercise(role="twin")
def twin_survivors(draw: Draw) -> Parts:
    """Chances from survivors"""
    age, alive = draw.between(78, 84), draw.between(2_000, 6_000, 500)
    first, second = (round(alive * q) for q in three_years(draw, 0.04, 0.07)[:2])
    then, last = alive - first, alive - first - second
    w = Working()
    alive, then, last = (
        w.amount(f"l_{{{x}}}", lives, "the number alive")
        for x, lives in enumerate([alive, then, last], age)
    )
    p = w.step(f"p_{{{age}}}", then / alive, "the chance of living through the first year")
    w.equation(then, p * alive, "By (14.1), a share $p$ of those alive at one age reach the next.")
    q = w.step(
        f"q_{{{age + 1}}}",
        (then - last) / then,
        "the chance of dying within the second year",
        "Divide that year's deaths by those who start it.",
        slips={
            "you counted the deaths of both years": (alive - last) / alive,
            "you took the deaths of the first year": (alive - then) / alive,
        },
    )
    later = dies_later(w, p, q)
    two = w.step(
        f"{{}}_{{2}}p_{{{age}}}",
        p * (1 - q),
        "the chance of living through two years",
        "Chances multiply along a path, as in (14.2).",
        also=[p - later],
        slips={
            "you added the chances of dying, and took their sum from 1": p - q,
            "you took off only those who die in the second year": 1 - later,
        },
    )
    lives = Blank(
        within=0.0001,
        working=p,
        mistakes={"That is the chance of dying. Take it from 1.": first / alive},
    )
    dies = Blank(
        within=0.0001,
        working=q,
        mistakes={"Divide by those alive at the start of that year.": second / alive},
    )
    path = Blank(second / alive, within=0.0001, working=later)
    both = Blank(last / alive, within=0.0001, working=two)
    return Parts(
        question=f"""A life table has {number(alive)} alive at {age}, {number(then)} at {age + 1}
        and {number(last)} at {age + 2}. Give each chance as a decimal.""",
        parts=[
            Part(f"The chance of living through the first year is $p_{{{age}}}$ = ___.", [lives]),
            Part(f"A year later, the chance of dying is $q_{{{age + 1}}}$ = ___.", [dies]),
            Part(f"Someone aged {age} dies in the second year with chance ___.", [path]),
            Part("They live through both years with chance ___.", [both]),
        ],
        hint="Follow example 14.1. Each time, ask who is counted, and out of which group.",
    )


@exercise(role="check")
def check_add_or_multiply(draw: Draw) -> MultipleChoice:
    """Add or multiply?"""
    return MultipleChoice(
        question="""A man of 90 has $q$ = 0.2 this year, and $q$ = 0.3 the next. What is the chance
        that he dies within the two years?""",
        options=[
            ("0.06", "That multiplies two deaths, but no path has more than one."),
            ("0.24", "That is death in the second year. Add the other way in which it can happen."),
            ("0.44", True),
            ("0.50", "The 0.3 is a share of those who reach 91, and not all of them do."),
        ],
        shuffle=False,
        solution="""Multiply along each path, and add the paths: 0.2 + 0.8 × 0.3. Or take from 1 the
        chance of living through both years, 0.8 × 0.7.""",
    )


@exercise(role="check")
def check_many_policies(draw: Draw) -> MultipleChoice:
    """What do large numbers do?"""
    return MultipleChoice(
        question="An insurer sells a million equal policies, and not a hundred. What does it gain?",
        options=[
            ("The cost per policy is easier to foresee.", True),
            (
                "The expected cost of each policy becomes lower.",
                "That is $q\\,K$, however many are sold. What changed in the computer's trial?",
            ),
            (
                "A bad year makes a good one after it more likely.",
                "Chance has no memory. Bad luck is not paid back: it is spread more thinly.",
            ),
        ],
        solution="""The expected cost of each policy stays the same. What shrinks is the likely gap
        between that and the true cost per policy, so the insurer can set a price by it.""",
    )


@exercise(role="check")
def check_why_divide_by_p(draw: Draw) -> MultipleChoice:
    """Why divide by p?"""
    return MultipleChoice(
        question="Why are both $A$ and $B$ divided by $p$?",
        options=[
            ("What is left is shared among the survivors alone.", True),
            (
                "Only the survivors have paid this year's premium.",
                "The premium is paid at the start of the year, when all of the group are alive.",
            ),
            (
                "The insurer adds a margin in case of a bad year.",
                "A net premium has no margin. Look at how many reserves are needed at the end.",
            ),
        ],
        solution=r"""The year starts with $l$ holders and ends with $l\,p$. The reserve is an amount
        for each living holder, so the same fund gives more to each.""",
    )


@exercise(role="twin")
def twin_premium(draw: Draw) -> Parts:
    """Three years of cover"""
    age, q = draw.between(78, 82), three_years(draw, 0.04, 0.06)
    K, i = draw.between(8_000, 30_000, 1_000), draw.between(0.02, 0.05, 0.005)
    policy = LifePolicy(LifeTable(q, age), age, i, K, "term", 3)
    w = Working("Years")
    K, i = w.amount("K", K, "the capital"), w.rate("i", i, "the rate a year")
    q, v = given_chances(w, q, age), 1 / (1 + i)
    p, both = lives_two_years(w, q, age)
    chances = [q[0], dies_later(w, p, q[1]), dies_later(w, both, q[2])]
    value = single_premium(w, expected_claims(w, K, chances), i)
    factor = life_annuity(w, [p, both], i, age)
    P = yearly_premium(w, value, factor, 3)
    alive = Blank(
        within=0.00001, working=both, mistakes={"Chances multiply along a path.": p - q[1]}
    )
    single = Blank(
        policy.single_premium,
        within=0.02,
        working=value,
        mistakes={
            "To die in a year, the holder must first live to its start.": K
            * (v * q[0] + v**2 * q[1] + v**3 * q[2]),
            "Claims are paid at the end of the year: discount once more.": policy.single_premium
            / v,
        },
    )
    annuity = Blank(
        within=0.00002,
        working=factor,
        mistakes={"Only the living pay: multiply each term by its chance.": 1 + v + v**2},
    )
    premium = Blank(policy.premium, working=P)
    return Parts(
        question=f"""A woman of {age} insures {number(K)} euros for three years, with interest at
        {percent(i, 1)}. {listed(q, age)}""",
        parts=[
            Part("She is alive at the start of year 3 with chance ___.", [alive]),
            Part("The single premium is ___.", [single]),
            Part("The life annuity is ___.", [annuity]),
            Part("So the yearly premium is ___.", [premium]),
        ],
        hint="Follow example 14.2. Premiums fall at times 0, 1 and 2, and claims a year later.",
    )


@exercise(role="twin")
def twin_reserve(draw: Draw) -> Parts:
    """A reserve, both ways"""
    age, q = draw.between(78, 82), three_years(draw, 0.04, 0.06)
    K, i = draw.between(8_000, 30_000, 1_000), draw.between(0.02, 0.05, 0.005)
    table, v = LifeTable(q, age), 1 / (1 + i)
    policy = LifePolicy(table, age, i, K, "term", 3)
    w = Working("Years")
    K, i = w.amount("K", K, "the capital"), w.rate("i", i, "the rate a year")
    q, P = given_chances(w, q, age), w.amount("P", round(policy.premium, 2), "the premium")
    y2 = reserve_after(w, "y_{2}", P, i, q[0], K, "the reserve, from the past")
    w.equation(
        P * (1 + i),
        q[0] * K + (1 - q[0]) * y2,
        "By (14.4), the fund must pay the capital for those who die, and a reserve for the rest.",
    )
    w.say("She is known to be alive, so the chances and the timeline start from her new age.")
    p = lives_a_year(w, q[1], age + 1)
    value = single_premium(w, expected_claims(w, K, [q[1], dies_later(w, p, q[2])]), i)
    factor = life_annuity(w, [p], i, age + 1)
    to_come = w.step("", P * factor, "the value of the premiums to come")
    reserve = w.step("{}_{1}V", value - to_come, "the reserve, from the future")
    w.equation(
        reserve,
        value - to_come,
        "By (14.8), the reserve is the cover still to come, less the premiums still to come.",
    )
    w.flow(range(2), -P)
    w.value_at(0, reserve)
    left = P * (1 + i) - q[0] * K
    past = Blank(
        within=0.02, working=y2, mistakes={"The survivors share that: divide by $p$.": left}
    )
    benefits = Blank(
        LifePolicy(table, age + 1, i, K, "term", 2).single_premium, within=0.02, working=value
    )
    premiums = Blank(
        within=0.02,
        working=to_come,
        mistakes={
            "She is known to be alive now. Start the chances again, at her new age.": P
            * (1 + v * (1 - q[0]))
        },
    )
    future = Blank(within=0.03, working=reserve)
    return Parts(
        question=f"""A woman of {age} pays {money(P)} a year for three years of cover of {number(K)}
        euros, with interest at {percent(i, 1)}. {listed(q, age)} A year on, she is alive.""",
        parts=[
            Part("From the past, by (14.4), her reserve is ___.", [past]),
            Part("The two years of cover still to come are worth ___.", [benefits]),
            Part("The two premiums still to come are worth ___.", [premiums]),
            Part("So from the future, her reserve is ___.", [future]),
        ],
        hint="Follow example 14.3. The two ways may differ by a cent or two, as $P$ is rounded.",
    )


@exercise(role="check")
def check_reserve_of_term(draw: Draw) -> MultipleChoice:
    """Why is there a reserve?"""
    return MultipleChoice(
        question="""Suppose that $q$ were the same at every age. What would the reserve of a term
        policy with level premiums do?""",
        options=[
            ("Stay at zero", True),
            ("Rise, and then fall", "It does so when early premiums overpay. Would they now?"),
            ("Rise to the capital", "That is an endowment. A term policy pays survivors nothing."),
        ],
        shuffle=False,
        solution=r"""Every year's cover would cost the same, $v\,q\,K$. That would be the premium,
        and nothing would be left over: $B = 0$.""",
    )


@exercise(role="check")
def check_capital_at_risk(draw: Draw) -> MultipleChoice:
    """What does a death cost?"""
    return MultipleChoice(
        question="""An endowment of 50,000 needs a reserve of 40,000 at the end of this year. How
        much more does the insurer need if the holder dies than if she lives?""",
        options=[
            ("10,000", True),
            ("40,000", "That is what it needs if she lives. Compare it with the capital."),
            ("50,000", "That is what it pays. But it no longer has to keep her reserve."),
        ],
        shuffle=False,
        solution="""Her own reserve meets 40,000 of the claim. Only the rest is at risk, and the
        risk premium is charged on that.""",
    )


@exercise(role="check")
def check_per_thousand(draw: Draw) -> MultipleChoice:
    """A wrong scale"""
    return MultipleChoice(
        question="""A table's column for $q$ gives 0.4 at age 35, and 0.5 at age 36. What should
        you do with these figures?""",
        options=[
            ("Divide them by 1,000.", True),
            ("Use them as they are.", "Then four in ten people of 35 would die within the year."),
            ("Take them from 1.", "They are too small to be chances of living, at that age."),
        ],
        solution="""They are per thousand. At young ages such figures are below 1, so they can
        pass for probabilities. Tell them apart by asking whether they are sensible.""",
    )


@exercise(role="prediction")
def predict_longer_cover(draw: Draw) -> MultipleChoice:
    """Cover up to 85"""
    short, long = (LifePolicy(LifeTable.standard(), 60, 0.05, 100_000, "term", n) for n in (5, 25))
    return MultipleChoice(
        question=f"""Our customer pays {money(short.premium)} a year for five years of cover.
        Stretch the term to 25 years, so that she pays and is covered up to 85. What happens to the
        yearly premium?""",
        options=[
            ("It stays about the same", "It would, if each added year were no riskier than these."),
            ("It rises by about half", "The risk compounds with age, as a debt does with time."),
            ("It about triples", True),
            (
                "It rises about fivefold",
                "There are five times the years of cover, but she also pays for longer.",
            ),
        ],
        shuffle=False,
        solution=f"""It rises to {money(long.premium)}. The chance of dying grows by about 12% with
        each year of age, so the added years are by far the dearest. Move the term below, and the
        reserve becomes a real hill: built in the years of low risk, and spent in the last ones.""",
    )
