package io.scengen.api.http;

import io.scengen.job.Cause;
import io.scengen.job.Refusal;
import io.scengen.job.Settings;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerInterceptor;

/** Bounds the routes that hold much memory. A request waits a moment for its turn, and is then told to come back. */
final class Throttle implements HandlerInterceptor {
    private static final String HELD = Throttle.class.getName();
    /** Each holds one of the server's 200 threads. */
    private static final int MOST_WAITING = 20;

    private final Semaphore analyses;
    private final Semaphore transfers;
    private final Duration wait;

    Throttle(Settings settings) {
        wait = settings.busyWait();
        analyses = new Semaphore(settings.analysisCount(), true);
        transfers = new Semaphore(settings.maxTransfers(), true);
    }

    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler)
            throws InterruptedException {
        if (handler instanceof HandlerMethod method) {
            Limited limited = method.hasMethodAnnotation(Limited.class)
                    ? method.getMethodAnnotation(Limited.class)
                    : method.getBeanType().getAnnotation(Limited.class);
            if (limited != null) {
                Semaphore turns = limited.value() == Limited.Kind.ANALYSIS ? analyses : transfers;
                if (turns.getQueueLength() >= MOST_WAITING
                        || !turns.tryAcquire(wait.toMillis(), TimeUnit.MILLISECONDS)) {
                    throw new Refusal(
                            Cause.BUSY,
                            "As many requests of this kind as the service allows are running. Try again in a moment.");
                }
                request.setAttribute(HELD, turns);
            }
        }
        return true;
    }

    @Override
    public void afterCompletion(
            HttpServletRequest request, HttpServletResponse response, Object handler, @Nullable Exception failure) {
        if (request.getAttribute(HELD) instanceof Semaphore turns) {
            request.removeAttribute(HELD);
            turns.release();
        }
    }
}
