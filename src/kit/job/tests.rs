//! Jobs on their way to a worker and back, and in the cache.

use std::sync::{Arc, Mutex};

use serde::{Deserialize, Serialize};

use super::{AnyJob, AnyOutcome, Job, JobCache, JobReader, Progress};

/// A quick job.
#[derive(Debug, PartialEq, Serialize, Deserialize)]
struct ThirdJob {
    number: f64,
}

impl Job for ThirdJob {
    type Outcome = f64;
    const NAME: &'static str = "third";

    fn cost(&self) -> f64 {
        1.0
    }

    fn run(&self, progress: Progress) -> f64 {
        progress(1.0);
        self.number / 3.0
    }
}

/// A slow job.
#[derive(Debug, PartialEq, Serialize, Deserialize)]
struct CapitalsJob {
    text: String,
}

impl Job for CapitalsJob {
    type Outcome = String;
    const NAME: &'static str = "capitals";

    fn cost(&self) -> f64 {
        2.0
    }

    fn run(&self, progress: Progress) -> String {
        progress(1.0);
        self.text.to_uppercase()
    }
}

const READERS: [JobReader; 2] = [JobReader::of::<ThirdJob>(), JobReader::of::<CapitalsJob>()];

fn third(number: f64) -> AnyJob {
    ThirdJob { number }.into()
}

fn capitals(text: &str) -> AnyJob {
    CapitalsJob { text: text.to_owned() }.into()
}

fn nested() -> AnyJob {
    let inner = AnyJob::Several(vec![capitals("a \"pump\""), third(2.0)]);
    AnyJob::Several(vec![third(1.0), AnyJob::Several(Vec::new()), inner, capitals("valve")])
}

fn run(job: &AnyJob) -> AnyOutcome {
    job.run(&mut |_| ())
}

/// A cache, and the jobs that it has queued.
fn cache_with_queue() -> (Arc<JobCache>, Arc<Mutex<Vec<AnyJob>>>) {
    let queued = Arc::new(Mutex::new(Vec::new()));
    let queue = Arc::clone(&queued);
    (JobCache::with_queue(move |job| queue.lock().unwrap().push(job.clone())), queued)
}

#[test]
fn the_answer_of_a_worker_has_the_shape_of_its_job() {
    let job = nested();
    let answer = JobReader::answer(&READERS, &job.request().unwrap(), &mut |_| ()).unwrap();
    let outcome = job.read_answer(&answer).unwrap();
    assert_eq!(outcome, run(&job));
    assert_eq!(*outcome.of::<ThirdJob>().unwrap(), 1.0 / 3.0);
    assert_eq!(outcome.part(1), Some(&AnyOutcome::NONE));
    let inner = outcome.part(2).unwrap();
    assert_eq!(*inner.of::<CapitalsJob>().unwrap(), "A \"PUMP\"");
    assert_eq!(*inner.of::<ThirdJob>().unwrap(), 2.0 / 3.0);
}

#[test]
fn each_job_of_a_request_has_the_same_share_of_the_progress() {
    let mut shares = Vec::new();
    JobReader::answer(&READERS, &nested().request().unwrap(), &mut |share| shares.push(share)).unwrap();
    assert_eq!(shares, [0.25, 0.5, 0.75, 1.0]);
}

#[test]
fn a_job_with_no_reader_is_refused() {
    let refusal = JobReader::answer(&READERS[..1], &nested().request().unwrap(), &mut |_| ()).unwrap_err();
    assert_eq!(refusal.to_string(), "no reader for capitals");
}

#[test]
fn an_answer_that_does_not_fit_its_job_is_refused() {
    assert!(nested().read_answer("[1.0]").is_err());
    assert!(capitals("pump").read_answer("[1.0]").is_err());
}

#[test]
fn three_quick_jobs_are_quick_together_and_four_are_not() {
    assert!(AnyJob::Several(vec![third(1.0); 3]).quickly().is_some());
    assert!(AnyJob::Several(vec![third(1.0); 4]).quickly().is_none());
    assert!(nested().quickly().is_none());
}

#[test]
fn a_slow_job_waits_in_the_queue_until_it_is_recorded() {
    let (cache, queued) = cache_with_queue();
    assert_eq!(cache.outcome(&third(1.0)), Some(run(&third(1.0))));
    assert_eq!(cache.at_hand(&capitals("valve")), None);
    assert_eq!(cache.outcome(&capitals("pump")), None);

    let outcome = cache.record(&capitals("pump"), run(&capitals("pump")));
    assert_eq!(cache.outcome(&capitals("pump")), Some(outcome));
    assert_eq!(*queued.lock().unwrap(), [capitals("pump")]);
}

#[test]
fn a_cache_with_no_queue_runs_a_slow_job_at_once() {
    let (cache, job) = (JobCache::default(), capitals("pump"));
    assert_eq!(cache.outcome(&job), Some(run(&job)));
    assert_eq!(cache.at_hand(&job), Some(run(&job)));
}

#[test]
fn the_cache_drops_the_slow_job_that_was_used_longest_ago() {
    let cache = JobCache::default();
    let (used, unused) = (capitals("used"), capitals("unused"));
    cache.outcome(&used);
    cache.outcome(&unused);
    for number in 0..100 {
        cache.outcome(&capitals(&number.to_string()));
        assert!(cache.at_hand(&used).is_some());
    }
    assert_eq!(cache.at_hand(&unused), None);
}

#[test]
fn quick_jobs_do_not_push_out_a_slow_one() {
    let (cache, slow) = (JobCache::default(), capitals("pump"));
    cache.outcome(&slow);
    for number in 0..100 {
        cache.outcome(&third(f64::from(number)));
    }
    assert!(cache.at_hand(&slow).is_some());
}
