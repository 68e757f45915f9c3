//! Logs go to standard error, at the level that `THUNKSCOPE_LOG` names.

use std::backtrace::{Backtrace, BacktraceStatus};

use tracing::level_filters::LevelFilter;
use tracing_subscriber::filter::Targets;
use tracing_subscriber::layer::SubscriberExt;
use tracing_subscriber::util::SubscriberInitExt;

use super::terminal::printable;

pub(super) fn start() {
    let wanted = std::env::var("THUNKSCOPE_LOG").ok().and_then(|filter| filter.parse().ok());
    let filter = wanted.unwrap_or_else(|| Targets::new().with_target("thunkscope", LevelFilter::WARN));
    let output = tracing_subscriber::fmt::layer().with_writer(std::io::stderr).with_ansi(false);
    tracing_subscriber::registry().with(output.log_internal_errors(false)).with(filter).init();

    std::panic::set_hook(Box::new(|panic| {
        tracing::error!("this is a bug in thunkscope: {}", printable(&panic.to_string()));
        let backtrace = Backtrace::capture();
        if backtrace.status() == BacktraceStatus::Captured {
            tracing::error!("{backtrace}");
        }
    }));
}
