// Generated from vk.xml by `cargo xtask generate`. Do not edit.

handle!(IndirectCommandsLayoutEXT, 1000572000);
handle!(IndirectExecutionSetEXT, 1000572001);
