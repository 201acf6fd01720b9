/*
 * Comes before every file of the provider. In a static program our symbols share one name space
 * with the host's, so each that is not static gets our prefix here. .ci/static finds any left out.
 */
#ifndef DES_PREFIX_H
#define DES_PREFIX_H

#define algorithm_all_names des_algorithm_all_names
#define algorithm_lists_get des_algorithm_lists_get
#define algorithm_lists_init des_algorithm_lists_init
#define ascii_lower des_ascii_lower
#define blocks_final des_blocks_final
#define blocks_update des_blocks_update
#define cbc_mac_functions des_cbc_mac_functions
#define cipher_decrypt_init des_cipher_decrypt_init
#define cipher_describable des_cipher_describable
#define cipher_describe des_cipher_describe
#define cipher_duplicate des_cipher_duplicate
#define cipher_encrypt_init des_cipher_encrypt_init
#define cipher_final des_cipher_final
#define cipher_free des_cipher_free
#define cipher_get_params des_cipher_get_params
#define cipher_gettable_params des_cipher_gettable_params
#define cipher_new des_cipher_new
#define cipher_one_shot des_cipher_one_shot
#define cipher_set_params des_cipher_set_params
#define cipher_settable_params des_cipher_settable_params
#define cipher_update des_cipher_update
#define ct_reveal des_ct_reveal
#define digest_copy des_digest_copy
#define digest_fetch des_digest_fetch
#define digest_release des_digest_release
#define digest_sha1 des_digest_sha1
#define emulated_fetch des_emulated_fetch
#define emulated_fetch_init des_emulated_fetch_init
#define emulated_fetch_note_query des_emulated_fetch_note_query
#define error_queue_init des_error_queue_init
#define error_raise des_error_raise
#define host_allocate des_host_allocate
#define host_copy des_host_copy
#define host_free des_host_free
#define host_init des_host_init
#define host_is_fully_static des_host_is_fully_static
#define host_new_lock des_host_new_lock
#define host_shares_libcrypto des_host_shares_libcrypto
#define implementation_find des_implementation_find
#define implementation_find_cipher des_implementation_find_cipher
#define key_types_new des_key_types_new
#define key_wrap_update des_key_wrap_update
#define libctx_fetch des_libctx_fetch
#define libctx_finish des_libctx_finish
#define libctx_init des_libctx_init
#define libctx_note_query des_libctx_note_query
#define listing_close des_listing_close
#define listing_open des_listing_open
#define mdc2_functions des_mdc2_functions
#define opaque_key_functions des_opaque_key_functions
#define other_rc2_is_available des_other_rc2_is_available
#define other_rc2_note_fetch des_other_rc2_note_fetch
#define param_get_number des_param_get_number
#define param_get_text des_param_get_text
#define param_give_facts des_param_give_facts
#define param_point_to_octets des_param_point_to_octets
#define param_point_to_text des_param_point_to_text
#define param_set_octets des_param_set_octets
#define param_set_size des_param_set_size
#define param_set_uint des_param_set_uint
#define pbkdf1_functions des_pbkdf1_functions
#define properties_score des_properties_score
#define random_draw des_random_draw
#define rc2_cbc des_rc2_cbc
#define rc2_get_param des_rc2_get_param
#define rc2_gettable_params des_rc2_gettable_params
#define rc2_key_set des_rc2_key_set
#define rc2_set_param des_rc2_set_param
#define rc2_settable_params des_rc2_settable_params
#define reason_for des_reason_for
#define reasons_load des_reasons_load
#define reasons_unload des_reasons_unload
#define retail_mac_functions des_retail_mac_functions
#define settings_parse des_settings_parse
#define snapshot_find des_snapshot_find
#define snapshot_place_of des_snapshot_place_of
#define snapshot_take des_snapshot_take
#define snapshots_finish des_snapshots_finish
#define snapshots_init des_snapshots_init
#define stream_update des_stream_update
#define tls_record_update des_tls_record_update
#define word_is_among des_word_is_among
#define word_next des_word_next
#define word_of des_word_of
#define words_match des_words_match

#endif
