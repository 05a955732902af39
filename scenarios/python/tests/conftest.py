import pytest


@pytest.fixture
def cell():
    return {
        "blocks": 320,
        "array": {"antennas": 8},
        "power": {"downlink_dbm": 30},
        "users": [
            {"name": "near", "gain_db": -102, "cluster_angles_deg": [-20, 3, 31], "pilot": 0},
            {"name": "mid", "gain_db": -104, "cluster_angles_deg": [50, 60], "pilot": 1},
            {"name": "far", "gain_db": -106, "cluster_angles_deg": [-45, 10, 40], "pilot": 0},
        ],
        "scheme": {"allocation": "equal", "moment_blocks": 1000},
        "link": {"symbols": "gaussian"},
    }


@pytest.fixture
def network(cell):
    """Two sites with different budgets and two layers. Both sites serve one of the users."""

    def user(name, served_by, pilot, gain_db, angle):
        links = {
            "west": {"gain_db": gain_db, "cluster_angles_deg": [angle, angle + 20]},
            "east": {"gain_db": -212 - gain_db, "cluster_angles_deg": [-angle]},
        }
        return {"name": name, "served_by": served_by, "pilot": pilot, "links": links}

    return {
        **cell,
        "sites": [{"name": "west", "downlink_dbm": 20}, {"name": "east"}],
        "users": [
            user("a", ["west"], 0, -100, 10),
            user("b", ["west", "east"], 1, -105, -30),
            user("c", ["east"], 0, -111, 35),
            user("d", ["east"], 2, -109, -5),
        ],
        "scheme": {**cell["scheme"], "layers": ["all", "cell"]},
    }
