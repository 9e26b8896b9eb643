package io.walras.api;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import io.walras.access.Caller;
import io.walras.engine.Drivers;
import io.walras.formats.write.ResultWriter;
import io.walras.runs.inquiry.Inquiries;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.UUID;
import java.util.concurrent.CompletionException;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/v1")
@Tag(name = "Runs")
class DriversController {
    private final Inquiries inquiries;

    DriversController(Inquiries inquiries) {
        this.inquiries = inquiries;
    }

    @Operation(
            summary = "Get the derivative of a formula by every number in a run's inputs, as CSV",
            description = "It solves the run again, and answers when that is done.")
    @GetMapping("/runs/{id}/drivers.csv")
    void drivers(
            Caller caller,
            @PathVariable UUID id,
            @RequestParam(defaultValue = "") String of,
            HttpServletResponse response)
            throws IOException {
        Drivers drivers;
        try {
            drivers = inquiries.drivers(caller, id, of).join();
        } catch (CompletionException wrapped) {
            throw wrapped.getCause() instanceof RuntimeException failure ? failure : wrapped;
        }
        response.setContentType("text/csv;charset=UTF-8");
        ResultWriter.csv(drivers.table(), response.getOutputStream());
    }
}
