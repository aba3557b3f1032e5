"""Run with `pytest`. It needs sigrok-cli, and no hardware."""

PANEL = ("--i2c", "scl=0,sda=1", "--chip", "max6959@0x38")


def restart_the_board():
    """Your test acts here: it flashes, resets or sends a command. A replayed sample needs no action."""


def test_the_panel_starts_without_a_fault_and_shows_its_number(record):
    with record(*PANEL) as report:
        restart_the_board()

    assert [finding["message"] for finding in report["findings"] if finding["severity"] == "error"] == []
    assert report["verdict"] == "pass"
    assert report["devices"][0]["display"]["text"] == "1234"
