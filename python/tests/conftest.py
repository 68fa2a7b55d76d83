import os

from hypothesis import settings

# python/check passes this variable on as --hypothesis-seed, which derandomize would overrule.
is_fixed = "PROPTEST_RNG_SEED" not in os.environ
settings.register_profile("seeded", derandomize=is_fixed, database=None, deadline=None)
settings.load_profile("seeded")
