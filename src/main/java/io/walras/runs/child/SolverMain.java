package io.walras.runs.child;

import io.walras.engine.Engine;
import io.walras.engine.Outcome;
import io.walras.engine.Outcome.Verdict;
import io.walras.engine.SolveOptions;
import io.walras.runs.format.ColumnFormat;
import io.walras.runs.format.Frames;
import io.walras.runs.format.LayerFormat;
import io.walras.runs.format.TableOutline;
import io.walras.study.StudyPlan;
import io.walras.tables.BadInputException;
import io.walras.tables.Layer;
import io.walras.tables.Problem;
import io.walras.tables.ResultColumn;
import io.walras.tables.ResultTable;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/** The child: takes jobs from standard input, one at a time, and answers on standard output. */
public final class SolverMain {
    /** What comes on standard input: this tag and a job. */
    static final byte JOB = 'J';
    /** Or this alone, which stops the last job's search over whole units. */
    static final byte STOP = 'S';

    private static final int IDLE_SECONDS = 5;

    private final DataOutputStream out =
            new DataOutputStream(new BufferedOutputStream(new FileOutputStream(FileDescriptor.out), 1 << 16));
    private final BlockingQueue<Job> jobs = new LinkedBlockingQueue<>();
    private final Questions questions = new Questions();
    private volatile boolean stopped;

    private SolverMain() {}

    public static void main(String[] arguments) {
        System.setOut(System.err);
        SolverMain child = new SolverMain();
        Thread listener = new Thread(child::listen, "jobs");
        listener.setDaemon(true);
        listener.start();
        // Ctrl-C and service managers signal the child too. It stays until its worker has handed the run back.
        Runtime.getRuntime().addShutdownHook(new Thread(new Semaphore(0)::acquireUninterruptibly));
        Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> {
            log("The solver's process failed", failure);
            Runtime.getRuntime().halt(1);
        });
        try {
            child.serve();
        } catch (IOException | InterruptedException e) {
            orphaned();
        }
    }

    /** Keeps reading during a solve, because the pipe closes however the parent ends, on every system. */
    private void listen() {
        DataInputStream in = new DataInputStream(System.in);
        try {
            while (true) {
                stopped = in.readByte() == STOP;
                if (!stopped) {
                    jobs.add(Job.read(in));
                }
            }
        } catch (IOException e) {
            orphaned();
        }
    }

    private static void orphaned() {
        Runtime.getRuntime().halt(0);
    }

    private static void log(String what, Throwable failure) {
        System.getLogger(SolverMain.class.getName()).log(System.Logger.Level.ERROR, what, failure);
    }

    private void serve() throws IOException, InterruptedException {
        // These two load most of the engine's classes before anyone waits for them.
        String version = Engine.version();
        Engine.check(List.of(new Layer("", List.of())));
        while (true) {
            answer(nextJob(), version);
        }
    }

    private Job nextJob() throws InterruptedException {
        Job job = jobs.poll(IDLE_SECONDS, TimeUnit.SECONDS);
        if (job != null) {
            return job;
        }
        // Hands the last solve's heap back to the system.
        System.gc();
        return jobs.take();
    }

    private void answer(Job job, String version) throws IOException {
        StudyPlan.Result result = solve(job);
        send(result.outcome(), version);
        if (job.part().isPresent()) {
            Frames.writeList(
                    out,
                    result.variant().stream().toList(),
                    (to, variant) -> Frames.writeBytes(to, LayerFormat.encode(variant.sheets())));
            out.flush();
        }
    }

    private StudyPlan.Result solve(Job job) throws IOException {
        try {
            List<Layer> layers =
                    job.layers().stream().map(Job.PackedLayer::unpack).toList();
            SolveOptions options = new SolveOptions(
                            job.method(), job.threads(), progress -> report(Reports::write, progress))
                    .stoppedWhen(() -> stopped);
            return switch (job.task()) {
                case SOLVE -> new StudyPlan.Result(Engine.solve(layers, options));
                case DRIVERS -> new StudyPlan.Result(questions.drivers(layers, job.question(), options));
                case WHAT_IF -> new StudyPlan.Result(questions.whatIf(layers, job.question(), options));
                case STUDY -> {
                    Job.StudyPart part = job.part().orElseThrow();
                    yield part.unpack().solve(layers, part.number(), options, this::reportStep);
                }
            };
        } catch (BadInputException e) {
            return failure("The inputs cannot be used. " + e.getMessage(), e.problems());
        } catch (RuntimeException | StackOverflowError e) {
            log("A solve failed", e);
            return failure(
                    "The solve met a fault in Walras itself. The worker's output has the details to report.",
                    List.of());
        }
    }

    private static StudyPlan.Result failure(String message, List<Problem> problems) {
        return new StudyPlan.Result(new Outcome(Verdict.FAILED, message, problems, List.of()));
    }

    private void reportStep(int done, String note) {
        report((to, text) -> Reports.writeStep(to, done, text), note);
    }

    private synchronized <T> void report(Frames.Writer<T> writer, T news) {
        try {
            writer.write(out, news);
            out.flush();
        } catch (IOException e) {
            orphaned();
        }
    }

    private synchronized void send(Outcome outcome, String version) throws IOException {
        List<TableOutline> outlines =
                outcome.tables().stream().map(TableOutline::of).toList();
        Reports.write(out, new Answer(version, outcome.verdict(), outcome.message(), outcome.findings(), outlines));
        for (ResultTable table : outcome.tables()) {
            for (ResultColumn column : table.columns()) {
                Frames.writeBytes(out, ColumnFormat.encode(column));
            }
        }
        out.flush();
    }
}
