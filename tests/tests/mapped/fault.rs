//! The fault that the other tests rely on.

use vkpin_tests::{Driver, Test};

#[test]
fn a_wrong_operand_spoils_its_job_and_no_other() {
    let test = Test::on(Driver::Lavapipe25);
    for (scenario, job, spoiled) in [
        ("zero", 1, "the error count"),
        ("bystander", 1, "the bystander"),
        ("ring", 12, "the answers of job 12["),
        ("imported shader", 2, "the frame"),
    ] {
        let run =
            |job| test.cmd(&format!("mapped {scenario}")).faults(&format!("wrong-operand@{job}"));
        run(job).exits(1).says(spoiled);
        run(99).ok();
    }
}
