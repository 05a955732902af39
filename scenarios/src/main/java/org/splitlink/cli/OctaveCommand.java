package org.splitlink.cli;

import org.splitlink.cli.octave.OctaveBridge;
import picocli.CommandLine.Command;

@Command(name = "octave", description = "Serves the functions for Octave and MATLAB, which start it themselves.")
final class OctaveCommand implements Runnable {
    @Override
    public void run() {
        OctaveBridge.serve(System.in, System.out, thrown -> {
            Failure failure = Failure.of(thrown);
            return (failure.status() == Main.BAD_INPUT ? "refused " : "failed ") + failure.line();
        });
    }
}
