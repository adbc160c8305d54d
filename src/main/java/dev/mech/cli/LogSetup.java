package dev.mech.cli;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.Configurator;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.ThrowableProxyUtil;
import ch.qos.logback.core.AppenderBase;
import ch.qos.logback.core.spi.ContextAwareBase;
import org.slf4j.Logger;

/** Sends the command's log to standard error, without the cost of XML. It leaves another program's logging alone. */
public final class LogSetup extends ContextAwareBase implements Configurator {
    static final String IN_COMMAND = "mech.command";

    @Override
    public ExecutionStatus configure(LoggerContext context) {
        if (!Boolean.getBoolean(IN_COMMAND)) {
            return ExecutionStatus.INVOKE_NEXT_IF_ANY;
        }
        StandardError appender = new StandardError();
        appender.setContext(context);
        appender.start();
        ch.qos.logback.classic.Logger root = context.getLogger(Logger.ROOT_LOGGER_NAME);
        root.addAppender(appender);
        // Drools logs the compile errors that are reported as findings anyway.
        root.setLevel(Level.OFF);
        context.getLogger("dev.mech").setLevel(Level.toLevel(System.getenv("MECH_LOG"), Level.WARN));
        return ExecutionStatus.DO_NOT_INVOKE_NEXT_IF_ANY;
    }

    private static final class StandardError extends AppenderBase<ILoggingEvent> {
        @Override
        protected void append(ILoggingEvent event) {
            System.err.println("mech: " + event.getFormattedMessage()
                    + (event.getThrowableProxy() == null
                            ? ""
                            : "\n" + ThrowableProxyUtil.asString(event.getThrowableProxy())));
        }
    }
}
