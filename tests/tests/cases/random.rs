//! Random valid programs replay in both orders.

use vkpin_tests::{Depth, Driver, Json, Test};

use crate::assert_addresses_replay;

fn random_programs(driver: Driver) {
    for (seed, depth) in (1..=10).zip(Depth::BOTH.into_iter().cycle()) {
        println!("seed {seed} at depth {depth:?}");
        let test = Test::on(driver);
        let program = test.capture(depth, &format!("random --seed {seed}")).ok();
        let forwards = assert_addresses_replay(&test, &program);
        assert!(forwards.number("addresses.identical") > 20, "the program does too little");
        assert_eq!(test.replay("--order reverse").identical()["addresses"], forwards["addresses"]);
    }
}

#[test]
fn random_programs_replay_on_a_native_driver() {
    random_programs(Driver::Radv);
}

#[test]
fn random_programs_replay_under_emulation() {
    random_programs(Driver::Lavapipe25);
}

#[test]
fn random_programs_replay_on_the_stand_in_for_a_discrete_gpu() {
    random_programs(Driver::Discrete);
}

#[test]
fn a_random_program_is_valid_and_needs_its_opaque_addresses() {
    let test = Test::on(Driver::Radv);
    let bare = test.cmd("random --seed 11").validated().ok();
    assert_eq!(bare.vuids(), [].into());
    test.capture(Depth::Default, "random --seed 11").validated().ok().no_vuids_beyond(&bare);
    test.replay("--order reverse").validated().ok().no_vuids_beyond(&bare);
    test.replay("--order reverse --ignore-opaque").different();
}
