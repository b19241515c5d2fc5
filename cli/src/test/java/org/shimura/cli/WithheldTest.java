package org.shimura.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WithheldTest {
    @TempDir
    Path directory;

    @Test
    void wrongDigitsLeaveTheEarlierFile() throws IOException {
        Path result = Files.writeString(directory.resolve("phi"), "earlier");
        Outcome.of(FaultyEngines.JOB + " --engine wrong -o " + result, "", List.of(FaultyEngines.jar(directory)))
                .assertError(1, "is withheld (digits:");
        assertEquals("earlier", Files.readString(result));
    }
}
