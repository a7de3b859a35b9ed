package io.scengen.api.http;

import io.scengen.job.Settings;
import io.scengen.scenario.StopSignal;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.jspecify.annotations.Nullable;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerInterceptor;

/** Bounds the routes that hold much memory, and stops their work once its client has gone. */
final class Throttle implements HandlerInterceptor {
    private static final String HELD = Throttle.class.getName();

    private final Turns analyses;
    private final Turns transfers;

    Throttle(Settings settings) {
        analyses = new Turns(settings.analysisCount(), settings.busyWait());
        transfers = new Turns(settings.maxTransfers(), settings.busyWait());
    }

    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler)
            throws InterruptedException {
        if (handler instanceof HandlerMethod method) {
            Limited limited = method.hasMethodAnnotation(Limited.class)
                    ? method.getMethodAnnotation(Limited.class)
                    : method.getBeanType().getAnnotation(Limited.class);
            if (limited != null) {
                atEnd(
                        request,
                        (limited.value() == Limited.Kind.ANALYSIS ? analyses : transfers)
                                .take(Arguments.ownerOf(request)));
                ClientWatch watch = new ClientWatch(response);
                StopSignal.set(watch);
                atEnd(request, watch::end);
            }
        }
        return true;
    }

    /** Runs once the request has been answered. */
    static void atEnd(HttpServletRequest request, Runnable release) {
        Object earlier = request.getAttribute(HELD);
        request.setAttribute(HELD, (Runnable) () -> {
            release.run();
            if (earlier instanceof Runnable rest) {
                rest.run();
            }
        });
    }

    @Override
    public void afterCompletion(
            HttpServletRequest request, HttpServletResponse response, Object handler, @Nullable Exception failure) {
        StopSignal.clear();
        if (request.getAttribute(HELD) instanceof Runnable release) {
            request.removeAttribute(HELD);
            release.run();
        }
    }
}
