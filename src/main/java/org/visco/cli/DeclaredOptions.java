package org.visco.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.visco.input.Given;
import org.visco.input.Option;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Puts declared options on a command, and gives what was typed for them. */
final class DeclaredOptions<O extends Option> {
  private final Map<O, OptionSpec> specs = new LinkedHashMap<>();

  void add(CommandSpec command, O option, String help) {
    OptionSpec.Builder builder =
        OptionSpec.builder(option.flag())
            .paramLabel(option.form().replaceAll("^\\[(.*)]$", "$1"))
            .description(help.replace("%", "%%"));
    if (option.isRepeated()) {
      builder.type(List.class).auxiliaryTypes(String.class);
    } else if (option.form().equals(Option.FLAG)) {
      builder.type(Boolean.class).arity("0..1");
    } else {
      builder.type(String.class).arity(option.form().startsWith("[") ? "0..1" : "1");
    }
    OptionSpec spec = builder.build();
    specs.put(option, spec);
    command.addOption(spec);
  }

  /** In the order in which they were added. */
  List<Given<O>> given() {
    List<Given<O>> given = new ArrayList<>();
    specs.forEach(
        (option, spec) -> {
          Object typed = spec.getValue();
          List<?> values =
              typed instanceof List<?> list ? list : typed == null ? List.of() : List.of(typed);
          values.forEach(value -> given.add(new Given<>(option, value, spec.longestName())));
        });
    return given;
  }
}
