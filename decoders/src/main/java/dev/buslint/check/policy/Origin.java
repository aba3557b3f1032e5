package dev.buslint.check.policy;

import dev.buslint.capture.InputException;

/** Where a setting was written, for a mistake in it that only shows once a capture is open. */
public interface Origin {
    Origin NOWHERE = InputException::new;

    InputException error(String problem, String remedy);
}
