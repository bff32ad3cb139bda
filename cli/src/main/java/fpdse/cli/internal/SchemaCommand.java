package fpdse.cli.internal;

import com.fasterxml.jackson.databind.ObjectMapper;
import fpdse.internal.space.SpaceSchema;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParentCommand;

/** Prints the schema. */
@Command(
        name = "schema",
        description = "Print a JSON Schema for space files, so that an editor can complete and check them.",
        footerHeading = "%nExample:%n",
        footer = {
            "  fpdse schema > space.schema.json",
            "Then start a space with: # yaml-language-server: $schema=space.schema.json"
        })
final class SchemaCommand implements Runnable {
    @ParentCommand
    private Main main;

    @Override
    public void run() {
        main.out.println(
                new ObjectMapper().valueToTree(SpaceSchema.of(main.catalog())).toPrettyString());
    }
}
