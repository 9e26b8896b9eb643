package io.walras.cli;

import io.walras.engine.SolveOptions;
import io.walras.tables.Names;
import java.util.stream.Stream;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The choice of engine and threads. */
final class SolverArguments {
    @Option(
            names = "--engine",
            paramLabel = "NAME",
            converter = MethodName.class,
            description = "interior-point (the default) or ojalgo.")
    private SolveOptions.Method method = SolveOptions.Method.INTERIOR_POINT;

    @Option(
            names = "--threads",
            paramLabel = "N",
            converter = Count.class,
            description = "The most threads to use; by default all cores.")
    private int threads = Runtime.getRuntime().availableProcessors();

    SolveOptions options() {
        return new SolveOptions(method, threads, progress -> {});
    }

    static final class MethodName implements ITypeConverter<SolveOptions.Method> {
        @Override
        public SolveOptions.Method convert(String text) {
            return Stream.of(SolveOptions.Method.values())
                    .filter(method -> Names.same(method.name(), text.replace('-', '_')))
                    .findFirst()
                    .orElseThrow(() -> new TypeConversionException("enter interior-point or ojalgo"));
        }
    }

    static final class Count implements ITypeConverter<Integer> {
        @Override
        public Integer convert(String text) {
            if (!text.matches("[1-9]\\d{0,3}")) {
                throw new TypeConversionException("enter a whole number from 1 to 9999");
            }
            return Integer.valueOf(text);
        }
    }
}
