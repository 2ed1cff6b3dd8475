package org.imxicons.testing;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DocExamplesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            int sum = 1 + 1; // => 3 | the page says 3, but it is 2
            int sum = "two";         | page.md:4:
            """)
    void aWrongExampleFails(String line, String message, @TempDir Path folder) throws IOException {
        Path page = Files.writeString(folder.resolve("page.md"), "# Title\n\n```java\n" + line + "\n```\n");
        AssertionError failure = assertThrows(AssertionError.class, () -> DocExamples.run(page, folder));
        assertTrue(failure.getMessage().contains(message), failure.getMessage());
    }
}
