package io.scengen.api;

import io.scengen.job.Owner;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "Sets")
class OwnerController {
    record SignedIn(String name) {}

    @Operation(summary = "The owner that the key or token stands for")
    @GetMapping("/v1/owner")
    SignedIn getOwner(Owner owner) {
        return new SignedIn(owner.name());
    }
}
