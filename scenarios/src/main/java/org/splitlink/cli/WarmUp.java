package org.splitlink.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.splitlink.actors.engine.Simulation;

/**
 * Goes through the common commands on a tiny cell. The launcher records which classes that loads, and stores them in
 * the class-data archive that makes later starts quick.
 */
public final class WarmUp {
    private static final String CELL = """
            blocks: 32
            array: {antennas: 8}
            power: {downlink_dbm: 40.0}
            link: {frame_blocks: 16}
            users:
              - {name: near, gain_db: -95.5, cluster_angles_deg: [-20, 3.5]}
              - {name: far, x_m: 80, y_m: 35}
            """;

    /** The other format, symbols and way to give powers. */
    private static final String FIXED = """
            {"blocks": 32, "array": {"antennas": 8}, "link": {"symbols": "gaussian"},
             "users": [{"name": "a", "gain_db": -95.5, "cluster_angles_deg": [-20, 80]},
                       {"name": "b", "gain_db": -99, "cluster_angles_deg": [10]}],
             "scheme": {"allocation": "fixed", "common_share": 0.5, "private_shares": [0.25, 0.25],
                        "common_weights": [0.5, 1]}}
            """;

    private WarmUp() {}

    /** Takes an empty folder to work in. */
    public static void main(String[] args) throws IOException {
        Simulation.warmUp();
        int status = perform(Path.of(args[0]));
        if (status == 0) {
            Main.main(new String[] {"--version"});
        }
        System.exit(status);
    }

    /** Gives the highest exit status of the commands. */
    static int perform(Path folder) throws IOException {
        String cell = Files.writeString(folder.resolve("cell.yaml"), CELL).toString();
        String fixed = Files.writeString(folder.resolve("fixed.json"), FIXED).toString();
        Path bounds = folder.resolve("bounds");
        String run = folder.resolve("run").toString();
        String[][] commands = {
            {"bounds", cell, "--out", bounds.toString()},
            {"bounds", bounds.resolve("result.json").toString(), "--out", run, "--set", "seed=2"},
            {"run", fixed, "--out", run, "--overwrite"},
            {"run", cell, "--out", run, "--overwrite", "--threads", "2", "--trace"},
            {"trace", "show", run, "--blocks", "0:1"},
            {"--help"}
        };
        PrintWriter unseen = new PrintWriter(Writer.nullWriter());
        int status = 0;
        for (String[] command : commands) {
            status = Math.max(status, Main.execute(unseen, unseen, command));
        }
        return status;
    }
}
