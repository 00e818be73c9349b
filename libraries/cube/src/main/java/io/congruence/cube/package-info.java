/** The ClickHouse cube. Tables in alm_store and alm_work may hold a row twice; the views in alm never show it twice. */
package io.congruence.cube;
