"""PythonPackageIT starts these tests, and gives them WALRAS, WALRAS_URL and WALRAS_TOKEN."""

import os

import pandas as pd
import pytest

import walras


@pytest.fixture
def client() -> walras.Client:
    return walras.Client(os.environ["WALRAS_URL"], os.environ["WALRAS_TOKEN"])


@pytest.fixture
def towns() -> walras.Scenario:
    """Teff costs 10 at NA, and 2 more to carry to 001, which needs 5 t."""
    return walras.Scenario(
        {
            "commodities": pd.DataFrame({"commodity": ["ጤፍ"]}),
            "nodes": pd.DataFrame({"node": ["NA", "001"]}),
            "roads": pd.DataFrame({"road": ["=1"], "from": ["NA"], "to": ["001"], "cost": [2.0], "capacity": [None]}),
            "suppliers": pd.DataFrame({"supplier": ["7"], "node": ["NA"], "commodity": ["ጤፍ"], "cost": [10]}),
            "demand": pd.DataFrame({"place": ["001"], "commodity": ["ጤፍ"], "quantity": [5]}),
        }
    )
