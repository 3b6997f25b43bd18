"""In the kernel of a notebook."""

import pytest
from jupyter_client.kernelspec import find_kernel_specs
from jupyter_client.manager import start_new_kernel


@pytest.mark.filterwarnings("ignore")
@pytest.mark.parametrize("name", ["python3", "sagemath"])
def test_progress_shows_and_the_stop_button_works(name):
    if name not in find_kernel_specs():
        pytest.skip(f"there is no kernel {name}")
    manager, client = start_new_kernel(kernel_name=name, startup_timeout=300)
    seen = []

    def hear(message):
        text = message["content"].get("data", {}).get("text/plain")
        if text is not None:
            if text.startswith("size 15, ") and not any(one.startswith("size") for one in seen):
                manager.interrupt_kernel()
            seen.append(text)

    try:
        work = 'import fpaths; c = fpaths.Class("av:1324"); c.count(15, method="list")'
        stopped = client.execute_interactive(work, output_hook=hear, stop_on_error=False, timeout=300)
        assert (stopped["content"]["ename"], seen[-1]) == ("KeyboardInterrupt", "")
        client.execute_interactive("c.count(5)", output_hook=hear, timeout=300)
        assert seen[-1] == "103"
    finally:
        client.stop_channels()
        manager.shutdown_kernel(now=True)
